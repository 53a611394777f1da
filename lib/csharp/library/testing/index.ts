import type { LibraryType } from "../contract.js";
import { fluentTypes } from "./fluent.js";
import { moqTypes } from "./moq.js";
import { mstestTypes } from "./mstest.js";
import { nunitTypes } from "./nunit.js";
import { failureType } from "./shared.js";
import { xunitTypes } from "./xunit.js";

/** The test frameworks. Each is seen only where its namespace is. */
export const testingTypes: readonly LibraryType[] = [
  ...xunitTypes,
  ...nunitTypes,
  ...mstestTypes,
  ...fluentTypes,
  ...moqTypes,
  ...[
    "Xunit.Sdk.XunitException",
    "NUnit.Framework.AssertionException",
    "Microsoft.VisualStudio.TestTools.UnitTesting.AssertFailedException",
  ].map(failureType),
];
