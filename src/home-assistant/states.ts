import type { Region } from '../display/region';
import type { Driver } from '../driver/driver';
import { contentText } from '../render/text';
import { MAX_LEVEL } from '../settings/chip-options';
import { LONGEST_STATE, publication, type Publication } from './discovery';
import type { Topics } from './topics';

/** What the display does, whichever node made it so. Nothing until its first picture is made. */
export function statesOf({ rendering, display, faults }: Driver, region: Region, topics: Topics): Publication[] {
  if (!rendering) return [];
  // Level 0 is dim, but Home Assistant takes a brightness of 0 for off.
  const brightness = Math.max(1, Math.round((Math.max(...rendering.levels) * 255) / MAX_LEVEL));
  const light = { state: display.on ? 'ON' : 'OFF', color_mode: 'brightness', brightness };
  const text = Array.from(contentText(rendering, display.settings, region).slice(0, 2 * LONGEST_STATE));
  return [
    publication(topics.light, JSON.stringify(light)),
    publication(topics.text, text.slice(0, LONGEST_STATE).join('')),
    publication(topics.availability, faults.length === 0 ? 'online' : 'offline'),
  ];
}
