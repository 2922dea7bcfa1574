import type { Position, Range, TextEdit } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { readDocument, type Document } from "../language/document";
import type { Edit, Span } from "../language/problems";
import type { Spec } from "../language/validate";
import type { SpecAddress } from "./protocol";

/** One version of an open document, read. Its URI is the client's own spelling, and is never taken apart. */
export class OpenFile {
  readonly uri: string;
  readonly version: number;
  readonly document: Document;

  constructor(private readonly lines: TextDocument) {
    this.uri = lines.uri;
    this.version = lines.version;
    this.document = readDocument(lines.getText());
  }

  offsetAt(position: Position): number {
    return this.lines.offsetAt(position);
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.lines.positionAt(start), end: this.lines.positionAt(end) };
  }

  textEdit({ span, text }: Edit): TextEdit {
    return {
      range: this.rangeOf(span),
      newText: text.replace(/\r\n|\n/g, /\r\n|\r|\n/.exec(this.document.text)?.[0] ?? "\n"),
    };
  }

  addressOf(spec: Spec, index = this.document.specs.indexOf(spec)): SpecAddress {
    return { uri: this.uri, name: spec.name, index, count: this.document.specs.length };
  }

  find({ name, index, count }: SpecAddress): Spec | undefined {
    const { specs } = this.document;
    const inPlace = specs.at(index);
    if (inPlace?.name === name) return inPlace;
    return (
      specs.find((spec) => spec.name === name) ?? (specs.length === count ? inPlace : undefined)
    );
  }
}
