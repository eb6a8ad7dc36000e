import type { ClassInfo, ValueKind } from './kind.js';
import { dateKind, isFakeDateClass } from './kinds/date.js';
import { KINDS } from './kinds/index.js';
import { instanceKind } from './kinds/instance.js';
import { plainKind } from './kinds/plain.js';
import { platformKindFor } from './kinds/platform.js';

const NATIVE_SOURCE = /^function \w+\(\) {\s*\[native code]/;

// A #field in use or declared, or the helpers that compilers put in its place.
const PRIVATE_FIELD = /\.#|[{};\n]\s*#[\w$]+\s*[=;}\n]|_(classP|p)rivate(Field|Add)/;

// A constructor that files `this` in a WeakMap, itself or through a minified helper. The class's
// own name as the next argument marks the check that an old-style class is called with `new`.
const STORES_THIS =
  /(?:constructor|^function ([\w$]*))\([^)]*\)\s*{[^}]*?(?:\.set|(?<![.\w$])[\w$]{1,3})\(this,(?!\s*\1[,)])/;

// A method that looks `this` up, as in `notes.get(this)` or `internal(this).count`.
const LOOKS_UP_THIS = /\.(get|has)\(this\)|(?<![.\w$])[a-z_$][\w$]*\(this\)\./;

const CONVERSIONS = ['toJSON', 'valueOf', 'toString', Symbol.toPrimitive];

const PLAIN: ClassInfo = {
  prototype: null,
  id: 'Object',
  kind: plainKind,
  isBuiltIn: true,
  getters: [],
  conversions: [],
  mentionsPrivateState: false,
  iterates: false,
  isTransparent: true,
};

const classes = /* @__PURE__ */ new WeakMap<object, ClassInfo>();

/** Web IDL gives a class a fixed tag and enumerable members, in jsdom and Node as in a browser. */
function followsWebIdl(prototype: object, name: string): boolean {
  const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
  return tag?.value === name && !tag.writable && Object.keys(prototype).length > 0;
}

function sourceOf({ get, value }: PropertyDescriptor): string {
  const code: unknown = get ?? value;
  return typeof code === 'function' ? Function.prototype.toString.call(code) : '';
}

function readClass(prototype: object): ClassInfo {
  const members = Object.getOwnPropertyDescriptors(prototype);
  const type = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  const isClass = typeof type === 'function' && type.prototype === prototype;
  const source = isClass ? sourceOf({ value: type }) : '';
  const name: string = isClass ? type.name : '';
  const isNative = NATIVE_SOURCE.test(source);
  if (isNative && name === 'Object') return PLAIN;
  if (isFakeDateClass(prototype, type)) return { ...PLAIN, id: 'Date', kind: dateKind };

  const isPlatform = isNative || followsWebIdl(prototype, name);
  const listed = KINDS.find(({ classes = {} }) => Object.hasOwn(classes, name));
  const member = listed?.classes?.[name];
  // Runtimes write some built-ins, such as URL, in JavaScript: those are known by being global.
  const isBuiltIn = isNative || (!!listed && Reflect.get(globalThis, name) === type);
  const isListed = !!listed && (isBuiltIn || (!!member && (isPlatform || member in prototype)));

  const parent = describePrototype(Object.getPrototypeOf(prototype));
  let kind: ValueKind = parent.kind === plainKind ? instanceKind : parent.kind;
  if (isPlatform) kind = platformKindFor(prototype, kind);
  kind = isListed ? listed : (KINDS.find((one) => one.recognises?.(prototype)) ?? kind);

  // Such a kind knows what its own classes hold, and asks only about what a subclass adds.
  const isKnown = (isListed || isNative) && kind.name !== 'platform';
  const inherited = isKnown ? PLAIN : parent;
  const names = isKnown ? [] : Reflect.ownKeys(members).filter((key) => key !== Symbol.toStringTag);
  const getters = [
    ...new Set([...names.filter((key) => Reflect.get(members, key).get), ...inherited.getters]),
  ];
  const conversions = CONVERSIONS.filter(
    (key) => names.includes(key) || inherited.conversions.includes(key),
  );
  const mentionsPrivateState =
    inherited.mentionsPrivateState ||
    (isNative && 'dispatchEvent' in prototype) ||
    PRIVATE_FIELD.test(source) ||
    STORES_THIS.test(source) ||
    names.some((key) => LOOKS_UP_THIS.test(sourceOf(Reflect.get(members, key))));
  const iterates = !isKnown && ('next' in prototype || Symbol.iterator in prototype);
  return {
    prototype,
    id: isListed || isPlatform ? name : prototype,
    kind,
    isBuiltIn,
    getters,
    conversions,
    mentionsPrivateState,
    iterates,
    isTransparent: !getters.length && !conversions.length && !mentionsPrivateState && !iterates,
  };
}

export function describePrototype(prototype: object | null): ClassInfo {
  if (prototype === Object.prototype || !prototype) return PLAIN;
  let type = classes.get(prototype);
  if (!type) {
    type = readClass(prototype);
    classes.set(prototype, type);
  }
  return type;
}

export function classOf(value: object): ClassInfo {
  return describePrototype(Object.getPrototypeOf(value));
}
