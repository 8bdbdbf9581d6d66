import { timerAction } from '../../src/actions/timer';
import { actionNode } from '../../src/runtime/action-node';

export = actionNode('max-timer', timerAction);
