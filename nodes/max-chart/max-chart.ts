import { chartAction } from '../../src/actions/chart';
import { actionNode } from '../../src/runtime/action-node';

export = actionNode('max-chart', chartAction);
