import type { Node, NodeAPI } from 'node-red';
import { DisplayError } from '../../input/errors';
import { hostOf } from '../host';
import { listBuses } from './buses';
import { identify } from './identify';
import { lastMessage } from './last-message';
import { nextDisplays, readQuestion } from './long-poll';

const READ = 'max-display.read';
const WRITE = 'max-display.write';

/** This and `obey` are the only ways to add a route, so that none lacks its permission. */
function serve(RED: NodeAPI, name: string, answer: (url: string, signal: AbortSignal) => Promise<unknown>): void {
  RED.httpAdmin.get(`/max-display/${name}`, RED.auth.needsPermission(READ), (request, response, next) => {
    const editorLeft = new AbortController();
    // Checking the login takes time, so the editor may have gone already.
    if (request.socket.destroyed) editorLeft.abort();
    response.on('close', () => editorLeft.abort());
    answer(request.url, editorLeft.signal)
      .then((body) => response.set('Cache-Control', 'no-store').json(body))
      .catch(next);
  });
}

/** For a route that changes a display. */
function obey(RED: NodeAPI, name: string, act: (body: unknown) => Promise<unknown>): void {
  RED.httpAdmin.post(`/max-display/${name}`, RED.auth.needsPermission(WRITE), (request, response, next) => {
    act(request.body)
      .then((body) => response.json(body))
      .catch((error: unknown) => {
        if (error instanceof DisplayError) response.status(400).json({ code: error.code, message: error.message });
        else next(error);
      });
  });
}

export function addAdminRoutes(RED: NodeAPI): void {
  serve(RED, 'buses', () => listBuses());
  serve(RED, 'displays', (url, signal) => nextDisplays(hostOf(RED), readQuestion(url), signal));
  const typeOf = (id: string): string | undefined => (RED.nodes.getNode(id) as Node | null)?.type;
  serve(RED, 'last-message', (url) => Promise.resolve(lastMessage(hostOf(RED), url, typeOf)));
  obey(RED, 'identify', (body) => identify(hostOf(RED), body));
}
