/**
 * A recursive computation that keeps its stack on the heap, so that no input can overflow it.
 * Where it would call itself, it yields the `Step` and is resumed with that step's result.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `yield` cannot be typed per step
export type Task<T> = Generator<unknown, T, any>;

/** A primitive result that is known at once, or the task that works it out. */
export type Step<T> = T | Task<T>;

export function run<T>(first: Step<T>): T {
  const stack: Task<unknown>[] = [];
  let step: unknown = first;
  let finished = false;
  for (;;) {
    // Only a task's own result may be an object: any other object is a further task.
    if (!finished && typeof step === 'object') stack.push(step as Task<unknown>);
    if (!stack.length) return step as T;
    const next = stack[stack.length - 1].next(step);
    step = next.value;
    finished = !!next.done;
    if (finished) stack.pop();
  }
}
