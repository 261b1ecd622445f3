export {
  MarkdownEditor,
  type MarkdownEditorEvents,
  type MarkdownEditorProps,
} from './markdown-editor.js';
