const MOST_KEPT = 64;

/** Keeps what `make` gave for the latest keys. Messages can bring any number of them, so the oldest goes. */
export function remembered<Value>(make: (key: string) => Value): (key: string) => Value {
  const kept = new Map<string, Value>();
  return (key) => {
    let value = kept.get(key);
    if (value !== undefined) return value;
    value = make(key);
    const [oldest] = kept.keys();
    if (kept.size >= MOST_KEPT && oldest !== undefined) kept.delete(oldest);
    kept.set(key, value);
    return value;
  };
}
