import { imageAction } from '../../src/actions/image';
import { actionNode } from '../../src/runtime/action-node';

export = actionNode('max-image', imageAction);
