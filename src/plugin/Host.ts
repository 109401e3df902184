/** What the plugin needs of a bundler, while one module is transformed. */
export interface Host {
  /** The folder of the project. */
  readonly root: string;
  /** Whether it is a build for development, in which the builders keep their checks. */
  readonly isDevelopment: boolean;
  /** Code by the name that it replaces, such as `import.meta.env`. */
  readonly define: Readonly<Record<string, string>>;
  /** The bundler's id for an import. Undefined if it has none. */
  resolve(specifier: string, importer: string): Promise<string | undefined>;
  /** The module is to be transformed again when this file changes. */
  watch(file: string): void;
  warn(message: string): void;
}
