/** Fills in fields of the chip's form as a user would. All are set before any is announced, so none is judged alone. */
export function setFields(fields: Readonly<Record<string, string | number | boolean>>): void {
  const inputs = Object.entries(fields).flatMap(([name, value]) => {
    const input = $(`#node-config-input-${name}`);
    return (typeof value === 'boolean' ? input.prop('checked', value) : input.val(String(value))).get();
  });
  for (const input of inputs) input.dispatchEvent(new Event('change', { bubbles: true }));
}
