/**
 * Tells which retained commands to obey. The broker repeats them at each subscription, which brings a display back
 * after a restart, but must not undo what other nodes have done since.
 */
export class CommandMemory {
  private readonly commands = new Map<string, string | undefined>();
  private readonly firstStates = new Map<string, string>();
  private readonly untouched = new Map<string, boolean>();

  /** Only the first state on each topic counts. */
  noteState(topic: string, state: string): void {
    if (!this.firstStates.has(topic)) this.firstStates.set(topic, state);
  }

  noteCommand(topic: string, command: string | undefined): void {
    this.commands.set(topic, command);
  }

  knows(topic: string): boolean {
    return this.commands.has(topic);
  }

  /** A command that differs from the last was sent while the connection was down. The first is older than the start. */
  isNews(topic: string, command: string | undefined, stateTopic: string, state: string | undefined): boolean {
    if (this.knows(topic)) return command !== this.commands.get(topic);
    // Decided once, since the light is restored by two commands, and the first changes its state.
    const isUntouched = this.untouched.get(stateTopic) ?? state === (this.firstStates.get(stateTopic) ?? state);
    this.untouched.set(stateTopic, isUntouched);
    return isUntouched;
  }
}
