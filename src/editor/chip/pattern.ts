import type { IdentifyAnswer, IdentifyRequest } from '../../runtime/admin/protocol';
import { say } from '../dom';
import { t } from '../i18n';

/** Any content that a flow sends ends `identify`, and the server ends it when the editor falls silent. */
const REPEAT_MS = 500;

function post(request: IdentifyRequest): JQuery.jqXHR<IdentifyAnswer> {
  const [url, data] = ['max-display/identify', JSON.stringify(request)];
  return $.ajax({ url, data, method: 'POST', contentType: 'application/json' }) as JQuery.jqXHR<IdentifyAnswer>;
}

/** Keeps `identify` on the deployed display, and says what came of it. */
export class Pattern {
  readonly element = $('<div class="max-finder-status" role="status">');
  private latest: JQuery.jqXHR<IdentifyAnswer> | undefined;

  constructor(private readonly id: string) {}

  show(modules: number): void {
    this.report('waiting', modules);
    this.send(modules);
  }

  end(): void {
    const { latest } = this;
    this.latest = undefined;
    // Only after the answer, so that the end cannot overtake the start, and only if nobody has started again.
    void latest?.done(() => void (this.latest ?? post({ id: this.id })));
  }

  private send(modules: number): void {
    const request = (this.latest = post({ id: this.id, modules }));
    void request
      .done(({ outcome, detail }) => {
        if (request !== this.latest) return;
        this.report(outcome, modules, detail);
        setTimeout(() => request === this.latest && this.send(modules), REPEAT_MS);
      })
      .fail(({ status }) => request === this.latest && this.report(status === 401 ? 'refused' : 'failed', modules));
  }

  private report(outcome: string, modules: number, detail = ''): void {
    this.element.toggleClass('max-warning', !['waiting', 'shown', 'emulated'].includes(outcome));
    say(this.element, t(`finder.sent.${outcome}`, { detail, modules }));
  }
}
