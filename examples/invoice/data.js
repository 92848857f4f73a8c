// Made-up data: neither business exists, and the GSTINs and bank details are not real.
export const invoice = {
  number: 'ET/2026-27/0142',
  date: '21 December 2026',
  dueInDays: 15,
  seller: {
    name: 'Example Traders',
    address: '12 Sample Road, Pune 411001',
    state: 'Maharashtra (27)',
    gstin: '27AAAAA0000A1Z0',
    bank: 'Example Bank, account 0000 1111 2222, IFSC EXMP0000001',
  },
  discount: 5000,
  lines: [
    {
      description: 'Laptop, 14 inch',
      hsn: '8471',
      quantity: 4,
      unit: 'NOS',
      price: 58499,
      discount: 4000,
      rate: 18,
    },
    {
      description: 'Office chair',
      hsn: '9401',
      quantity: 12,
      unit: 'NOS',
      price: 6249.5,
      discountRate: 5,
      rate: 18,
    },
    { description: 'Visitor chair', hsn: '9401', quantity: 4, unit: 'NOS', price: 2150, rate: 18 },
    { description: 'Cotton curtain cloth', hsn: '5208', quantity: 42.5, unit: 'MTR', price: 333.33, rate: 5 },
    { description: 'Installation', hsn: '998713', quantity: 1, unit: 'OTH', price: 7500, rate: 18 },
  ],
};

export const buyers = {
  local: {
    name: 'Sample Mills',
    address: '7 Demo Lane, Nagpur 440001',
    state: 'Maharashtra (27)',
    gstin: '27BBBBB0000B1Z0',
  },
  interState: {
    name: 'Demo Stores',
    address: '3 Model Street, Mysuru 570001',
    state: 'Karnataka (29)',
    gstin: '29CCCCC0000C1Z0',
  },
};

export const dues = [
  { invoice: 'ET/2026-27/0101', customer: 'Sample Mills', due: new Date('2026-12-05'), amount: 125000 },
  { invoice: 'ET/2026-27/0107', customer: 'Demo Stores', due: new Date('2026-12-12'), amount: 48250.5 },
  { invoice: 'ET/2026-27/0112', customer: 'Model & Sons', due: new Date('2026-12-18'), amount: 1250000 },
];

export const languages = {
  en: 'English',
  hi: 'हिन्दी',
  mr: 'मराठी',
  gu: 'ગુજરાતી',
  bn: 'বাংলা',
  pa: 'ਪੰਜਾਬੀ',
  or: 'ଓଡ଼ିଆ',
  as: 'অসমীয়া',
  ur: 'اردو',
  ne: 'नेपाली',
  ta: 'தமிழ்',
  te: 'తెలుగు',
  kn: 'ಕನ್ನಡ',
  ml: 'മലയാളം',
};
