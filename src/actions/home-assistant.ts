import { HOME_ASSISTANT_OPTIONS } from '../settings/node-options';
import type { Action } from './action';
import { readTransition } from './placement';
import { textAction } from './text';

/** A `max-home-assistant` as its form checks and previews it: its text, and what its notifications add to that. */
export const homeAssistantAction: Action<typeof HOME_ASSISTANT_OPTIONS> = {
  schema: HOME_ASSISTANT_OPTIONS,
  Content: textAction.Content,
  prepare(options, target) {
    readTransition(options, target.display);
    return textAction.prepare(options, target);
  },
};
