import type { ClassHandler } from '../handler';
import { read } from '../read';

interface MongooseDocument {
  toObject(options: object): object;
}

/** A document's own `equals` compares only ids. */
export const mongooseDocument: ClassHandler<MongooseDocument> = {
  members: ['$isMongooseDocumentPrototype'],
  data: (document) =>
    document.toObject({ transform: false, virtuals: false, getters: false, minimize: true }),
  name: (document) => read(document.constructor, 'modelName'),
};

export const objectId: ClassHandler<{ toString(): string }> = {
  members: ['_bsontype', 'toHexString', 'getTimestamp'],
  data: (id) => id.toString(),
};
