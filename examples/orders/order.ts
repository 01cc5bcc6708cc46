export interface Line {
  sku: string;
  cents: number;
  quantity: number;
}

export class Order {
  status: 'new' | 'paid' | 'shipped' = 'new';

  constructor(readonly lines: Line[]) {}

  total(): number {
    return this.lines.reduce((sum, { cents, quantity }) => sum + cents * quantity, 0);
  }

  pay(): this {
    this.status = 'paid';
    return this;
  }
}
