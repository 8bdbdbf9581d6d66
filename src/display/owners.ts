import type { Content } from './content';

interface Owner {
  /** Equal for equal options. */
  settings: string;
  /** False from its node's close until it starts again. */
  isPresent: boolean;
  content?: Content;
}

/**
 * The nodes that write to a display, by id. Node-RED does not always tell a closing node whether it will be back, so
 * what a node wrote waits for the end of the deploy.
 */
export class Owners {
  private readonly owners = new Map<string, Owner>();
  /** Kept, because every frame asks for it. */
  private listed: readonly Content[] | undefined;

  get contents(): readonly Content[] {
    return (this.listed ??= [...this.owners.values()].flatMap(({ content }) => content ?? []));
  }

  /** Returns whether the node was here before, with other settings. */
  join(id: string, settings: string): boolean {
    const before = this.owners.get(id);
    this.owners.set(id, { ...before, settings, isPresent: true });
    return before !== undefined && before.settings !== settings;
  }

  leave(id: string): void {
    const owner = this.owners.get(id);
    if (owner) owner.isPresent = false;
  }

  /** The node's content, made at first use. */
  contentOf<C extends Content, Args extends unknown[]>(id: string, Kind: new (...args: Args) => C, ...args: Args): C {
    const owner = this.owners.get(id);
    if (owner?.content instanceof Kind) return owner.content;
    const content = new Kind(...args);
    if (owner) owner.content = content;
    this.listed = undefined;
    return content;
  }

  /** Returns the ids of those that left and did not come back. */
  dropAbsent(): string[] {
    const absent = [...this.owners].filter(([, { isPresent }]) => !isPresent).map(([id]) => id);
    for (const id of absent) this.owners.delete(id);
    this.listed = undefined;
    return absent;
  }
}
