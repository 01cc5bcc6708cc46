import type { ClassHandler } from '../handler';
import { bigJs, bigNumberJs, bnJs, decimalJs } from './big-numbers';
import { dayjs } from './dayjs';
import { effect3, effect4 } from './effect';
import { immutableCollections } from './immutable';
import { luxonDateTime, luxonDuration, luxonInterval } from './luxon';
import { moment } from './moment';
import { mongooseDocument, objectId } from './mongoose';
import { nodeKeyObject } from './node-crypto';
import { preactSignal } from './preact';
import { sequelizeRow } from './sequelize';
import { temporalDuration } from './temporal';
import { vueRef } from './vue';
import { zod3Error } from './zod';

/**
 * The handlers for other libraries' classes, whose fields or `equals` method would give the wrong answer.
 * No library is imported. Each handler names members and fields that a user's class would not have all together.
 */
export const CLASS_HANDLERS: readonly ClassHandler[] = [
  mongooseDocument,
  objectId,
  sequelizeRow,
  ...immutableCollections,
  moment,
  dayjs,
  luxonDateTime,
  luxonDuration,
  luxonInterval,
  temporalDuration,
  decimalJs,
  bigNumberJs,
  bigJs,
  bnJs,
  vueRef,
  preactSignal,
  zod3Error,
  nodeKeyObject,
  effect3,
  effect4,
];
