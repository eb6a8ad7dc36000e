// Every runtime has these, but no ECMAScript library declares them.
declare const console: { error(message: string): void; warn(message: string): void };
declare function setTimeout(callback: () => void, milliseconds: number): unknown;
declare function clearTimeout(timer: unknown): void;
