/** The parts of `Error` that engines add to the standard. */
interface StackControls {
  stackTraceLimit?: number;
  captureStackTrace?(holder: object, above?: unknown): void;
}

const controls = Error as StackControls;

/** Calls a step that is no method of a subject. `callSite` knows this frame. */
export function enter(
  step: (...args: unknown[]) => unknown,
  self: unknown,
  ...args: unknown[]
): unknown {
  step(...args);
  return self;
}

function framesBelow(above?: unknown): string {
  const holder: { stack?: string } = {};
  controls.captureStackTrace?.(holder, above);
  return `${holder.stack ?? ''}`.replace(/^(Error|\[object).*\n?/, '');
}

/**
 * The stack below the outermost of `entries` and the methods of `owners`: from the test's line down.
 * Frames are told by their function, since bundlers and source maps make file names unreliable.
 */
export function callSite(owners: readonly object[], ...entries: unknown[]): string {
  const limit = controls.stackTraceLimit;
  Reflect.set(controls, 'stackTraceLimit', Infinity);
  try {
    const whole = framesBelow();
    const candidates = [enter, ...entries];
    for (const owner of owners) {
      for (let type = owner; (type = Object.getPrototypeOf(type));) {
        for (const name of Object.getOwnPropertyNames(type)) {
          if (whole.includes(name)) {
            candidates.push(Object.getOwnPropertyDescriptor(type, name)!.value);
          }
        }
      }
    }
    let site = whole;
    for (const candidate of candidates) {
      const frames = typeof candidate === 'function' && framesBelow(candidate);
      if (frames && frames.length < site.length) site = frames;
    }
    return site
      .split('\n')
      .slice(0, limit || 10)
      .join('\n');
  } finally {
    Reflect.set(controls, 'stackTraceLimit', limit);
  }
}
