// Eleventy ships no types. These are the parts that the build uses.
declare module "@11ty/eleventy" {
  export interface Config {
    addTemplate(path: string, content: string, data: object): void;
    addTransform(name: string, transform: (this: { url: string }, content: string) => string): void;
    setLibrary(extension: string, library: object): void;
  }

  export default class Eleventy {
    constructor(
      input: string,
      output: string,
      options: { quietMode: boolean; configPath: false; config(config: Config): void },
    );
    write(): Promise<unknown>;
  }
}
