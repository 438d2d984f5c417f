import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { CodePage } from "../../formats/import/files/decode-text.ts";
import type { Imported } from "../../formats/import/imported.ts";
import { checkLimit } from "../../formats/import/limits.ts";
import { type OpenedList, openList } from "../../formats/import/open-list.ts";
import type { KnownProduct } from "../../formats/import/rows/read-order.ts";
import { InputError } from "../../job/input-error.ts";
import type { Unit } from "../../job/units.ts";
import { Button } from "../kit/button.tsx";
import { Dialog } from "../kit/dialog.tsx";
import { Notice } from "../kit/notice.tsx";
import { ImportPreview } from "./import-preview.tsx";

export interface ImportDialogProps {
  /** A picked or dropped file, or pasted text. */
  source: File | string;
  /** The job's unit. It is offered first where the list names none, but never assumed. */
  unit: Unit;
  products: KnownProduct[];
  /** Names to offer for rows that have no material. */
  materials?: string[];
  onImport: (imported: Imported) => void;
  onClose: () => void;
}

async function open({ source, products }: ImportDialogProps, codePage: CodePage | undefined): Promise<OpenedList> {
  if (typeof source === "string") return openList(source, { products });
  checkLimit("bytes", source.size);
  return openList(new Uint8Array(await source.arrayBuffer()), { fileName: source.name, codePage, products });
}

function messageOf(error: unknown): string {
  return error instanceof InputError
    ? error.message
    : "the file could not be read; it may have been moved or be in use";
}

/** Shows what a list would bring and lets the user mend it. Nothing changes until `onImport`. */
export function ImportDialog(props: ImportDialogProps): JSX.Element {
  const { source, onClose } = props;
  const [codePage, setCodePage] = useState<CodePage>();
  const [opened, setOpened] = useState<OpenedList | string>();
  useEffect(() => {
    let current = true;
    open(props, codePage)
      .catch(messageOf)
      .then((result) => current && setOpened(result));
    return () => {
      current = false;
    };
  }, [source, codePage]);

  const title = typeof source === "string" ? "Import the pasted list" : `Import ${source.name}`;
  if (typeof opened === "object")
    return <ImportPreview {...props} title={title} opened={opened} onCodePage={setCodePage} />;
  return (
    <Dialog title={title} onClose={onClose} actions={<Button onClick={onClose}>{opened ? "OK" : "Cancel"}</Button>}>
      {opened ? <Notice tone="danger">Nothing was imported: {opened}.</Notice> : <p role="status">Reading the list…</p>}
    </Dialog>
  );
}
