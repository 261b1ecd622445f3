import { Element } from 'tansy-ui/core';
import { FileInput } from 'tansy-ui/elements';

export default class Limits extends Element {
  view() {
    const sample = new File([new Uint8Array(48_200)], 'herbarium-sheet.png', {
      type: 'image/png',
    });
    return FileInput.build()
      .label('Photos')
      .hint('Up to three pictures of 2 MB each.')
      .accept('image/*')
      .multiple()
      .maxFiles(3)
      .maxSize(2_000_000)
      .defaultValue([sample]);
  }
}
