import * as sooth from '@sooth/fluent';
import habits from '../habits.cjs';

it('mocks', () => habits.mocks(sooth, () => jasmine.createSpy()));
it('placeholders', () => habits.placeholders(sooth, jasmine.any(Number), jasmine.objectContaining));
it('fake timers', () =>
  habits.fakeTimers(sooth, () => {
    const clock = jasmine.clock().install();
    return { advance: (time) => clock.tick(time), restore: () => clock.uninstall() };
  }));
