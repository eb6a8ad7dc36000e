// Functions rather than private methods, which a custom subject could override by accident.
import { fact, formatValue, kindOf, type Fact } from '@sooth/core';
import { callSite } from '../failure/call-site.js';
import { reportFailure } from '../failure/report.js';
import { derive, narrow, offer, type AnySubject } from './steps.js';

/** The subject, then those that it was derived from. */
function lineageOf(subject: AnySubject): AnySubject[] {
  const parent = subject['metadata'].origin?.subject as AnySubject | undefined; // Set by `check`.
  return [subject, ...(parent ? lineageOf(parent) : [])];
}

function labelOf([subject, ...ancestors]: AnySubject[]): string {
  const { name, origin } = subject['metadata'];
  if (name) return name();
  if (origin) return labelOf(ancestors) + origin.step().replace(/^(?![.[])/, '.');
  const [, initial, rest] = /^(.)(.*)Subject$/.exec(subject.constructor.name) ?? [];
  return initial ? initial.toLowerCase() + rest : kindOf(subject.actual);
}

/** Gives a fact about the value the subject's own text for it, if it has one. */
function represent(subject: AnySubject, actualFact: Fact): Fact {
  const text = subject['actualCustomStringRepresentation']();
  return text === formatValue(subject.actual) ? actualFact : { ...actualFact, text };
}

/** The stack from the test's line down. */
export function siteOf(subject: AnySubject): string {
  // Bun and Safari drop the frame of a method that ends by calling one of these.
  return subject['metadata'].site ?? callSite(lineageOf(subject), derive, narrow, offer);
}

/** Adds what the subject knows to the facts of its failure, and reports that. */
export function failSubject(subject: AnySubject, facts: Fact[], site = siteOf(subject)): void {
  const { actual } = subject;
  const metadata = subject['metadata'];
  const lineage = lineageOf(subject);
  const root = lineage[lineage.length - 1];
  reportFailure(metadata, {
    facts: facts.map((one) =>
      one.key === 'but was' && one.value === actual ? represent(subject, one) : one,
    ),
    site,
    actual,
    label: metadata.name || metadata.origin ? labelOf(lineage) : undefined,
    root: metadata.origin && represent(root, fact(`${labelOf([root])} was`, root.actual)),
  });
}
