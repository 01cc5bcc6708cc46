import * as chai from 'chai';
import * as earl from 'earl';
import { expect } from 'expect';
import * as fastEquals from 'fast-equals';
import * as ours from 'hamcrest-ts';
import hamjest from 'hamjest';
import { peersFrom } from './peers.cjs';

export const peers = peersFrom({ ours, hamjest, earl, chai, expect, fastEquals });
