import { attributeMethod, Builder } from './builder.js';
import { LazyMethods } from '../base/lazy-methods.js';
import { bareSpec } from './spec.js';

/** An object with a function for every tag, whose builders have a method for every attribute. */
export function tagNamespace(attributeOf: (method: string) => string, namespace?: string): unknown {
  class TagBuilder extends Builder {
    override $make(method: string): unknown {
      return attributeMethod(attributeOf(method));
    }
  }
  class Tags extends LazyMethods {
    override $make(name: string): unknown {
      const bare = new TagBuilder(bareSpec({ name, namespace }));
      return () => bare;
    }
  }
  return new Tags();
}
