/** A target framework, such as `net8.0`, `netstandard2.1` or `net472`. */
export interface Framework {
  readonly family: (typeof FAMILIES)[number];
  readonly version: string;
  readonly platform: string | undefined;
}

/** From the oldest to the newest. */
const FAMILIES = [".NETFramework", ".NETStandard", ".NETCoreApp"] as const;

const VERSIONS = {
  ".NETFramework": "2.0 3.0 3.5 4.0 4.5 4.5.1 4.5.2 4.6 4.6.1 4.6.2 4.7 4.7.1 4.7.2 4.8 4.8.1",
  ".NETStandard": "1.0 1.1 1.2 1.3 1.4 1.5 1.6 2.0 2.1",
  ".NETCoreApp": "1.0 1.1 2.0 2.1 2.2 3.0 3.1 5.0 6.0 7.0 8.0 9.0 10.0",
};

export const NEWEST_LANGUAGE = 14;

export function compareVersions(left: string, right: string): number {
  const [lefts, rights] = [left, right].map((version) => version.match(/\d+/g) ?? []);
  const differences = [0, 1, 2, 3].map((at) => Number(lefts[at] ?? 0) - Number(rights[at] ?? 0));
  return differences.find((difference) => difference !== 0) ?? 0;
}

export function readFramework(moniker: string): Framework | undefined {
  const match = /^net(standard|coreapp)?([\d.]+)(?:-([a-z]+))?/.exec(moniker.toLowerCase());
  if (!match) return undefined;
  const [, kind, digits, platform] = match;
  if (kind === "standard") return { family: ".NETStandard", version: digits, platform };
  if (kind || digits.includes(".")) return { family: ".NETCoreApp", version: digits, platform };
  return { family: ".NETFramework", version: [...digits].join("."), platform };
}

/** Of a project's several targets, the one whose code is translated. */
export function newestOf(monikers: readonly string[]): string | undefined {
  const known = monikers.flatMap((moniker) => {
    const framework = readFramework(moniker);
    return framework ? [{ moniker, ...framework }] : [];
  });
  known.sort(
    (a, b) =>
      FAMILIES.indexOf(b.family) - FAMILIES.indexOf(a.family) ||
      compareVersions(b.version, a.version),
  );
  return known[0]?.moniker;
}

/** Whether a project for `target` can use a library for `library`. */
export function canUse(target: Framework, library: Framework): boolean {
  if (target.family === library.family) {
    return compareVersions(target.version, library.version) >= 0;
  }
  const isCurrent = target.family === ".NETCoreApp" && compareVersions(target.version, "3.0") >= 0;
  return (
    library.family === ".NETStandard" &&
    compareVersions(isCurrent ? "2.1" : "2.0", library.version) >= 0
  );
}

function symbolOf(family: Framework["family"], version: string): string {
  if (family === ".NETFramework") return `NET${version.replaceAll(".", "")}`;
  const prefix = compareVersions(version, "5.0") >= 0 ? "NET" : family.slice(1).toUpperCase();
  return prefix + version.replaceAll(".", "_");
}

/** The symbols that the SDK defines for `#if`. */
export function symbolsOf({ family, version, platform }: Framework): string[] {
  const earlier = VERSIONS[family].split(" ").filter((old) => compareVersions(old, version) < 0);
  return [
    family.slice(1).toUpperCase(),
    ...(compareVersions(version, "5.0") >= 0 ? ["NET"] : []),
    symbolOf(family, version),
    ...[...earlier, version].map((each) => `${symbolOf(family, each)}_OR_GREATER`),
    ...(platform ? [platform.toUpperCase()] : []),
  ];
}

/** The major version of C# that a project has unless it asks for another. */
export function languageOf({ family, version }: Framework): number {
  const major = Number.parseInt(version);
  if (family === ".NETCoreApp" && major >= 5) return major + 4;
  return major === 3 || symbolOf(family, version) === "NETSTANDARD2_1" ? 8 : 7;
}
