const DIGITS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';

/** The hash of a text that comes in pieces. */
export class Hash {
  #low = 0x811c9dc5 | 0;
  #high = 0x2545f491;

  add(text: string): this {
    let low = this.#low;
    let high = this.#high;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      low = Math.imul(low ^ code, 0x9e3779b1);
      low ^= low >>> 15;
      high = Math.imul(high ^ code, 0x85ebca77);
      high ^= high >>> 13;
    }
    this.#low = low;
    this.#high = high;
    return this;
  }

  /** Takes in another hash, which costs no more than one character. */
  join(other: Hash): this {
    this.#low = scramble(this.#low) ^ other.#low;
    this.#high = (scramble(this.#high) + other.#high) | 0;
    return this;
  }

  /** A letter, then letters and digits. Nine characters hold 53 bits, and seven 41. */
  name(length = 9): string {
    const low = this.#low;
    const high = this.#high;
    let bits =
      (scramble(high ^ scramble(low)) >>> 11) * 2 ** 32 + (scramble((low + high) | 0) >>> 0);
    let name = '';
    for (let base = 52; name.length < length; base = 62) {
      name += DIGITS[bits % base];
      bits = Math.floor(bits / base);
    }
    return name;
  }
}

/** A class name that depends on `text` alone. */
export function hashName(text: string, length?: number): string {
  return new Hash().add(text).name(length);
}

function scramble(bits: number): number {
  const mixed = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  return Math.imul(mixed ^ (mixed >>> 15), 0x846ca68b) ^ (mixed >>> 16);
}
