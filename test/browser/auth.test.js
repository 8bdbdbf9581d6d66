/* global RED -- the functions given to page.evaluate run in the editor */
const assert = require('node:assert/strict');
const { addAdminRoutes } = require('../../dist/src/runtime/admin/routes');
const { openEditor } = require('../support/editor');
const { resolveBesideNodeRed, startNodeRed } = require('../support/node-red');

const PASSWORD = 'only for this test';
const PERMISSIONS = {
  admin: '*',
  reader: 'read',
  watcher: 'max-display.read',
  stranger: 'flows.read',
  setter: 'max-display.write',
};

/** Asks the package, so that a new route is tested too. */
function routes(method = 'get') {
  const paths = [];
  addAdminRoutes({
    httpAdmin: { get() {}, post() {}, [method]: (path) => paths.push(path.slice(1)) },
    auth: { needsPermission() {} },
  });
  return paths;
}

describe('with adminAuth and another httpAdminRoot', () => {
  let nodeRed;

  before(async () => {
    const password = require(resolveBesideNodeRed('bcryptjs')).hashSync(PASSWORD, 4);
    const users = Object.entries(PERMISSIONS).map(([username, permissions]) => ({ username, password, permissions }));
    nodeRed = await startNodeRed({
      flows: [{ id: 'c', type: 'max-chip', name: 'Private', model: 'MAX6951', backend: 'emulator' }],
      settings: { httpAdminRoot: '/some/where', adminAuth: { type: 'credentials', users } },
    });
  });
  after(() => nodeRed?.stop());

  async function logIn(username) {
    const form = { client_id: 'node-red-admin', grant_type: 'password', scope: PERMISSIONS[username] };
    const body = new URLSearchParams({ ...form, username, password: PASSWORD });
    const { access_token: token } = await (await fetch(`${nodeRed.url}auth/token`, { method: 'POST', body })).json();
    assert.ok(token);
    return token;
  }

  it('the routes are those that the docs list', () => {
    assert.deepEqual(routes(), ['max-display/buses', 'max-display/displays', 'max-display/last-message']);
    assert.deepEqual(routes('post'), ['max-display/identify']);
  });

  for (const route of routes('post')) {
    it(`${route} obeys only those who may write`, async () => {
      const statuses = { nobody: 401, stranger: 401, reader: 401, watcher: 401, setter: 200, admin: 200 };
      for (const [user, status] of Object.entries(statuses)) {
        const login = user in PERMISSIONS ? { Authorization: `Bearer ${await logIn(user)}` } : {};
        const headers = { 'Content-Type': 'application/json', ...login };
        const response = await fetch(nodeRed.url + route, { method: 'POST', headers, body: '{"id":"c"}' });
        assert.equal(response.status, status, user);
      }
    });
  }

  for (const route of routes()) {
    const statusWith = async (token) => {
      const headers = token ? { Authorization: `Bearer ${token}` } : {};
      return (await fetch(nodeRed.url + route, { headers })).status;
    };

    it(`${route} is refused without a login, or without its permission`, async () => {
      for (const token of [undefined, 'wrong', await logIn('stranger')]) assert.equal(await statusWith(token), 401);
    });

    it(`${route} is served to whoever may read it`, async () => {
      for (const user of ['admin', 'reader', 'watcher']) assert.equal(await statusWith(await logIn(user)), 200);
    });
  }

  it('the sidebar works for a read-only user', async () => {
    const editor = await openEditor(nodeRed, { login: { username: 'reader', password: PASSWORD } });
    try {
      await editor.page.evaluate(() => RED.actions.invoke('max-display:show-displays-tab'));
      await editor.page.locator('.max-card', { hasText: 'Private' }).getByRole('img').waitFor();
      // The editor's own first request, before the login, is refused.
      assert.deepEqual(
        editor.errors.filter((error) => !/401.*\/settings/.test(error)),
        [],
      );
    } finally {
      await editor.close();
    }
  });
});
