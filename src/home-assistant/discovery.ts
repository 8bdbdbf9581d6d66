import { createHash } from 'node:crypto';
import type { Topics } from './topics';

/** A message for an `mqtt out` node. */
export interface Publication {
  readonly topic: string;
  readonly payload: string;
  readonly retain: true;
  readonly qos: 1;
}

export const publication = (topic: string, payload: string): Publication => ({ topic, payload, retain: true, qos: 1 });

/** Home Assistant's limit for any state. */
export const LONGEST_STATE = 255;

/** One message for each entity. The base topic is what tells two displays apart, so their ids are made of it. */
export function discovery(topics: Topics, name: string, model: string): Publication[] {
  const id = `max_display_${createHash('sha256').update(topics.base).digest('hex').slice(0, 12)}`;
  const common = {
    device: { identifiers: [id], name, manufacturer: 'Maxim Integrated', model },
    origin: { name: 'node-red-contrib-max-display' },
    availability_topic: topics.availability,
    qos: 1,
  };
  // Retained commands bring the text and the light back after a power cut. A notification must not come twice.
  // Older versions send no brightness without the key `brightness`, whatever the colour modes say.
  const entities = {
    light: {
      ...{ name: null, command_topic: topics.setLight, state_topic: topics.light, retain: true },
      ...{ schema: 'json', brightness: true, supported_color_modes: ['brightness'], flash: false },
    },
    text: { name: 'Text', command_topic: topics.setText, state_topic: topics.text, retain: true, max: LONGEST_STATE },
    notify: { name: 'Notification', command_topic: topics.notify },
  };
  return Object.entries(entities).map(([platform, entity]) => {
    const config = { ...entity, unique_id: `${id}_${platform}`, ...common };
    return publication(`${topics.discoveryPrefix}/${platform}/${id}/config`, JSON.stringify(config));
  });
}
