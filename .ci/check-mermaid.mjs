// Parses each diagram that is named. Every line must come out as one participant or one message, so a user's text has
// neither broken the syntax nor added a statement.
import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { JSDOM } from 'jsdom';

globalThis.window = new JSDOM('').window;
globalThis.document = window.document;
const { default: mermaid } = await import('mermaid');

await assert.rejects(mermaid.parse('sequenceDiagram\n    P0->>P1: a;end\n'));
for (const path of process.argv.slice(2)) {
  const text = readFileSync(path, 'utf8');
  const { db } = await mermaid.mermaidAPI.getDiagramFromText(text);
  const statements = text.trim().split('\n').length - 1;
  assert.equal(db.getActors().size + db.getMessages().length, statements, path);
  console.log(`${path}: ${statements} statements`);
}
