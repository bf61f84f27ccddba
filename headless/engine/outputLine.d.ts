declare function outputLine(write: (text: string) => void): (...values: unknown[]) => void;
export = outputLine;
