export interface Line {
  sku: string;
  cents: number;
  quantity: number;
}

export class Order {
  status: 'new' | 'paid' | 'shipped' = 'new';

  readonly lines: Line[];

  constructor(lines: Line[]) {
    this.lines = lines;
  }

  total(): number {
    return this.lines.reduce((sum, { cents, quantity }) => sum + cents * quantity, 0);
  }

  pay(): this {
    this.status = 'paid';
    return this;
  }
}
