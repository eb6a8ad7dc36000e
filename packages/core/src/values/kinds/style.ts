import type { ValueKind } from '../kind.js';

interface Style extends ArrayLike<string> {
  getPropertyValue(name: string): string;
  getPropertyPriority(name: string): string;
}

/** A CSS declaration, by the properties that it sets. A computed one has no `cssText` to go by. */
export const styleKind: ValueKind = {
  name: 'style',
  classes: { CSSStyleDeclaration: 'getPropertyValue' },
  verify: (value) => value.length,
  content(value) {
    const style = value as unknown as Style; // By its class.
    const entries = Array.from({ length: style.length }, (_, index) => {
      const name = style[index];
      const priority = style.getPropertyPriority(name);
      return [name, style.getPropertyValue(name) + (priority ? ` !${priority}` : '')];
    });
    return { fields: Object.fromEntries(entries) };
  },
};
