export function times<T>(length: number, make: (index: number) => T): T[] {
  // Pushing would reserve 17 places for even the shortest array, and every frame makes hundreds of them.
  const items = new Array<T>(Math.max(0, length));
  for (let index = 0; index < length; index++) items[index] = make(index);
  return items;
}

/** `Array.prototype.fill` leaves JavaScript for the engine's C++, which costs a frame more than this loop. */
export function filled<T>(length: number, item: T): T[] {
  const items = new Array<T>(length);
  for (let index = 0; index < length; index++) items[index] = item;
  return items;
}

export function range(length: number, first = 0): number[] {
  return times(length, (index) => first + index);
}

/** For an index that the caller knows to be in range. */
export function at<T>(items: ArrayLike<T>, index: number): T {
  const item = items[index];
  if (item === undefined) throw new RangeError(`No entry ${index} among ${items.length}`);
  return item;
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}
