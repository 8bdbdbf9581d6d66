/** Where one display's states and commands lie. */
export interface Topics {
  readonly base: string;
  readonly availability: string;
  readonly light: string;
  readonly setLight: string;
  /** The last brightness that was asked for. A later `ON` has none, and takes that command's place at the broker. */
  readonly brightness: string;
  readonly text: string;
  readonly setText: string;
  readonly notify: string;
  readonly discoveryPrefix: string;
  /** Home Assistant says `online` here when it has started. */
  readonly birth: string;
}

/** Different names give different topics: a space becomes `_`, and all else that is unsafe its `%` code. */
export function usualBaseTopic(device: string): string {
  const coded = (char: string): string =>
    Array.from(new TextEncoder().encode(char), (byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join(
      '',
    );
  return `max-display/${device.replace(/[^\p{L}\p{N}.-]/gu, (char) => (char === ' ' ? '_' : coded(char)))}`;
}

export function topicsOf(base: string, discoveryPrefix: string): Topics {
  return {
    ...{ base, availability: `${base}/availability`, discoveryPrefix, birth: `${discoveryPrefix}/status` },
    ...{ light: `${base}/light`, setLight: `${base}/light/set`, brightness: `${base}/light/last-brightness` },
    ...{ text: `${base}/text`, setText: `${base}/text/set`, notify: `${base}/notify` },
  };
}
