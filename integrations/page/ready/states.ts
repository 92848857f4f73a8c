// The states of India by their GST codes. A sale within the firm's own state bears CGST and SGST, and a sale to
// another state bears IGST.

export interface State {
  code: string;
  name: string;
  /** Its abbreviations and former names. */
  aliases: string[];
}

const STATES: State[] = [
  { code: '01', name: 'Jammu and Kashmir', aliases: ['JK'] },
  { code: '02', name: 'Himachal Pradesh', aliases: ['HP'] },
  { code: '03', name: 'Punjab', aliases: ['PB'] },
  { code: '04', name: 'Chandigarh', aliases: ['CH'] },
  { code: '05', name: 'Uttarakhand', aliases: ['UK', 'Uttaranchal'] },
  { code: '06', name: 'Haryana', aliases: ['HR'] },
  { code: '07', name: 'Delhi', aliases: ['DL', 'New Delhi', 'NCT of Delhi'] },
  { code: '08', name: 'Rajasthan', aliases: ['RJ'] },
  { code: '09', name: 'Uttar Pradesh', aliases: ['UP'] },
  { code: '10', name: 'Bihar', aliases: ['BR'] },
  { code: '11', name: 'Sikkim', aliases: ['SK'] },
  { code: '12', name: 'Arunachal Pradesh', aliases: ['AR'] },
  { code: '13', name: 'Nagaland', aliases: ['NL'] },
  { code: '14', name: 'Manipur', aliases: ['MN'] },
  { code: '15', name: 'Mizoram', aliases: ['MZ'] },
  { code: '16', name: 'Tripura', aliases: ['TR'] },
  { code: '17', name: 'Meghalaya', aliases: ['ML'] },
  { code: '18', name: 'Assam', aliases: ['AS'] },
  { code: '19', name: 'West Bengal', aliases: ['WB'] },
  { code: '20', name: 'Jharkhand', aliases: ['JH'] },
  { code: '21', name: 'Odisha', aliases: ['OD', 'OR', 'Orissa'] },
  { code: '22', name: 'Chhattisgarh', aliases: ['CG', 'Chattisgarh'] },
  { code: '23', name: 'Madhya Pradesh', aliases: ['MP'] },
  { code: '24', name: 'Gujarat', aliases: ['GJ'] },
  {
    code: '26',
    name: 'Dadra and Nagar Haveli and Daman and Diu',
    aliases: ['Dadra and Nagar Haveli', 'Daman and Diu'],
  },
  { code: '27', name: 'Maharashtra', aliases: ['MH'] },
  { code: '29', name: 'Karnataka', aliases: ['KA'] },
  { code: '30', name: 'Goa', aliases: ['GA'] },
  { code: '31', name: 'Lakshadweep', aliases: ['LD'] },
  { code: '32', name: 'Kerala', aliases: ['KL'] },
  { code: '33', name: 'Tamil Nadu', aliases: ['TN'] },
  { code: '34', name: 'Puducherry', aliases: ['PY', 'Pondicherry'] },
  { code: '35', name: 'Andaman and Nicobar Islands', aliases: ['AN', 'Andaman and Nicobar'] },
  { code: '36', name: 'Telangana', aliases: ['TS', 'TG'] },
  { code: '37', name: 'Andhra Pradesh', aliases: ['AP'] },
  { code: '38', name: 'Ladakh', aliases: ['LA'] },
  { code: '97', name: 'Other Territory', aliases: [] },
];

/** The Union territories without a legislature levy UTGST in place of SGST. */
const LEVY_UTGST = ['04', '26', '31', '35', '38', '97'];
/** Matches the GST registration number "27AAAAA0000A1Z5", and captures its state's code. */
const GSTIN = /^(\d\d)[A-Z\d]{13}$/i;

export function stateOfGstin(gstin: string): State | undefined {
  const code = GSTIN.exec(gstin.trim())?.[1];
  return STATES.find((state) => state.code === code);
}

/** Reads "Maharashtra", "27", "MH" and "27-Maharashtra". A name and a code that disagree give none. */
export function stateOfText(text: string): State | undefined {
  const letters = lettersOf(text);
  const code = text.replace(/\D/g, '').padStart(2, '0');
  const hasCode = /\d/.test(text);
  if (letters === '' && !hasCode) return undefined;

  const fitsCode = (state: State): boolean => !hasCode || state.code === code;
  const fitsName = ({ name, aliases }: State): boolean =>
    letters === '' || [name, ...aliases].some((one) => lettersOf(one) === letters);
  return STATES.find((state) => fitsCode(state) && fitsName(state));
}

export function nameOfStateTax(state: State | undefined): string {
  return LEVY_UTGST.includes(state?.code ?? '') ? 'UTGST' : 'SGST';
}

/** Keeps only the letters, without the word "and": "Daman and Diu" and "DAMAN & DIU" both give "damandiu". */
function lettersOf(text: string): string {
  return text.toLowerCase().replace(/\band\b|\P{L}/gu, '');
}
