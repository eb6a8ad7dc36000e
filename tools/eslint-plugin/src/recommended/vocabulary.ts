// A test holds these lists to the real subjects.

/** Methods that only prepare for an assertion. A chain that ends on one is unfinished. */
export const STEPS = [
  'calls',
  'comparingElementsUsing',
  'comparingExpectedFieldsOnly',
  'comparingValuesUsing',
  'displayingDiffsPairedBy',
  'eachElement',
  'eachMember',
  'eventually',
  'factKeys',
  'factValue',
  'field',
  'formattingDiffsUsing',
  'hasCauseThat',
  'hasMessageThat',
  'ignoringArrayOrder',
  'ignoringCase',
  'ignoringClasses',
  'ignoringFields',
  'ignoringUndefinedFields',
  'isNotWithin',
  'isWithin',
  'named',
  'usingEqualityFor',
  'usingTolerance',
  'valueForKey',
  'valuesForKey',
  'withFailureMessage',
];

/** Methods that make a chain async. */
export const ASYNC_METHODS = [
  'eventually',
  'fails',
  'failsWith',
  'rejection',
  'succeeds',
  'succeedsWith',
];
