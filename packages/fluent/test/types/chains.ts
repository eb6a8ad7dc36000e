import {
  assertEventually,
  assertThat,
  assume,
  Correspondence,
  Expect,
  expectFailure,
  skippable,
  softly,
  type SoothAssertionError,
} from '@sooth/fluent';
import { expectTypeOf } from 'expect-type';

declare const user: Promise<{ id: number; tags: string[]; nick?: string }>;
declare const stream: AsyncIterable<number>;

export async function deferredChains(): Promise<void> {
  // @ts-expect-error: not a string
  await assertThat(Promise.resolve(1)).eventually().startsWith('a');
  // @ts-expect-error: not a number
  await assertThat(Promise.resolve(1)).eventually().isEqualTo('a');
  // @ts-expect-error: not a number
  await assertThat(Promise.resolve(1)).succeedsWith('a');
  // @ts-expect-error: not the field's type
  await assertThat(user).eventually().hasField('id').withValue('a');
  // @ts-expect-error: not a number
  await assertEventually(() => 1).isEqualTo('a');
  // @ts-expect-error: not a string
  assertThat([1]).eachElement().startsWith('a');

  const done: Promise<void> = assertThat(stream)
    .eventually()
    .named('ids')
    .containsExactly(1, 2)
    .inOrder();
  await done;
  await assertThat(new ReadableStream<string>()).eventually().contains('a');
  await assertThat(user).eventually().field('tags').eachElement().startsWith('a');
  await assertThat(user).eventually().field('nick').exists().hasLength(1);
  await assertThat(user).eventually().comparingExpectedFieldsOnly().isEqualTo({ id: 1 });
  await assertThat(user).rejection().isInstanceOf(TypeError).hasMessageThat().contains('a');
  await assertThat(stream)
    .eventually()
    .comparingElementsUsing(Correspondence.tolerance(1))
    .containsExactly(1)
    .inOrder();
  await assertEventually(async () => 1, { timeout: 1 })
    .isWithin(1)
    .of(1);
  await assertThat([user]).eachElement().eventually().field('id').isZero();
  await assertThat([user]).eachElement().succeeds();
  assertThat([{ a: 1 }])
    .eachElement()
    .hasField('a')
    .withValue(1)
    .isNotEmpty();
}

export async function strategies(): Promise<void> {
  expectTypeOf(softly((expect) => expect.that(1).isZero())).toEqualTypeOf<void>();
  expectTypeOf(softly(async (expect) => expect.that(1).isZero())).toEqualTypeOf<Promise<void>>();
  expectTypeOf(
    expectFailure((whenTesting) => whenTesting.that(1).isZero()),
  ).toEqualTypeOf<SoothAssertionError>();
  expectTypeOf(expectFailure((whenTesting) => whenTesting.that(user).fails())).toEqualTypeOf<
    Promise<SoothAssertionError>
  >();
  assertThat(expectFailure((whenTesting) => whenTesting.fail()))
    .factValue('a')
    .isEqualTo('b');

  using expect = Expect.create();
  expect.withMessage('a').that('b').isEmpty();
  await using patient = Expect.create();
  patient.that(user).succeeds();

  const runner = (body: (context: { skip(): void }) => void) => body;
  runner(skippable((context) => assume().that(context.skip).exists()));
}
