import type { Library } from "./contract.js";
import { concurrentTypes } from "./collections/concurrent.js";
import { immutableOperators, immutableTypes } from "./collections/immutable.js";
import { keyedTypes } from "./collections/keyed.js";
import { linkedTypes } from "./collections/linked.js";
import { listTypes } from "./collections/lists.js";
import { queueTypes } from "./collections/queues.js";
import { spanOperators, spanTypes } from "./collections/spans.js";
import { aggregateOperators } from "./linq/aggregates.js";
import { asyncOperators, asyncTypes } from "./linq/async.js";
import { elementOperators } from "./linq/elements.js";
import { sequenceOperators, sequenceTypes } from "./linq/sequences.js";
import { bigIntegerType } from "./numbers/big-integer.js";
import { complexType } from "./numbers/complex.js";
import { convertType } from "./numbers/convert.js";
import { decimalType } from "./numbers/decimal.js";
import { mathTypes } from "./numbers/math.js";
import { primitiveTypes } from "./numbers/primitives.js";
import { numberStyles } from "./numbers/styles.js";
import { dateTimeOffsetType } from "./system/date-offsets.js";
import { dateTypes } from "./system/dates.js";
import { diagnosticTypes } from "./system/diagnostics.js";
import { enumTypes } from "./system/enums.js";
import { exceptionTypes } from "./system/exceptions.js";
import { objectTypes } from "./system/objects.js";
import { taskTypes } from "./system/tasks.js";
import { threadingTypes } from "./system/threading.js";
import { testingTypes } from "./testing/index.js";
import { byteTypes } from "./text/bytes.js";
import { charType } from "./text/chars.js";
import { consoleTypes } from "./text/console.js";
import { regexTypes } from "./text/regex.js";
import { comparisonTypes } from "./text/searching.js";
import { stringTypes } from "./text/strings.js";

/** .NET's library, as tables of members and how each is written in TypeScript. */
export const library: Library = {
  types: [
    ...objectTypes,
    ...primitiveTypes,
    decimalType,
    bigIntegerType,
    numberStyles,
    ...mathTypes,
    convertType,
    charType,
    ...stringTypes,
    ...comparisonTypes,
    ...regexTypes,
    ...consoleTypes,
    ...sequenceTypes,
    ...listTypes,
    ...keyedTypes,
    ...queueTypes,
    ...immutableTypes,
    ...dateTypes,
    ...enumTypes,
    ...exceptionTypes,
    ...taskTypes,
    ...asyncTypes,
    ...threadingTypes,
    ...concurrentTypes,
    ...linkedTypes,
    ...spanTypes,
    complexType,
    dateTimeOffsetType,
    ...byteTypes,
    ...diagnosticTypes,
    ...testingTypes,
  ],
  extensions: {
    ...sequenceOperators,
    ...elementOperators,
    ...aggregateOperators,
    ...immutableOperators,
    ...asyncOperators,
    ...spanOperators,
  },
};
