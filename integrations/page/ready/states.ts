// The states of India by their GST codes. A sale within the firm's own state bears CGST and SGST, and any other IGST.

export interface State {
  code: string;
  name: string;
  /** Its abbreviations and former names. */
  others: string[];
}

const STATES: State[] = (
  [
    ['01', 'Jammu and Kashmir', 'JK'],
    ['02', 'Himachal Pradesh', 'HP'],
    ['03', 'Punjab', 'PB'],
    ['04', 'Chandigarh', 'CH'],
    ['05', 'Uttarakhand', 'UK', 'Uttaranchal'],
    ['06', 'Haryana', 'HR'],
    ['07', 'Delhi', 'DL', 'New Delhi', 'NCT of Delhi'],
    ['08', 'Rajasthan', 'RJ'],
    ['09', 'Uttar Pradesh', 'UP'],
    ['10', 'Bihar', 'BR'],
    ['11', 'Sikkim', 'SK'],
    ['12', 'Arunachal Pradesh', 'AR'],
    ['13', 'Nagaland', 'NL'],
    ['14', 'Manipur', 'MN'],
    ['15', 'Mizoram', 'MZ'],
    ['16', 'Tripura', 'TR'],
    ['17', 'Meghalaya', 'ML'],
    ['18', 'Assam', 'AS'],
    ['19', 'West Bengal', 'WB'],
    ['20', 'Jharkhand', 'JH'],
    ['21', 'Odisha', 'OD', 'OR', 'Orissa'],
    ['22', 'Chhattisgarh', 'CG', 'Chattisgarh'],
    ['23', 'Madhya Pradesh', 'MP'],
    ['24', 'Gujarat', 'GJ'],
    ['26', 'Dadra and Nagar Haveli and Daman and Diu', 'Dadra and Nagar Haveli', 'Daman and Diu'],
    ['27', 'Maharashtra', 'MH'],
    ['29', 'Karnataka', 'KA'],
    ['30', 'Goa', 'GA'],
    ['31', 'Lakshadweep', 'LD'],
    ['32', 'Kerala', 'KL'],
    ['33', 'Tamil Nadu', 'TN'],
    ['34', 'Puducherry', 'PY', 'Pondicherry'],
    ['35', 'Andaman and Nicobar Islands', 'AN', 'Andaman and Nicobar'],
    ['36', 'Telangana', 'TS', 'TG'],
    ['37', 'Andhra Pradesh', 'AP'],
    ['38', 'Ladakh', 'LA'],
    ['97', 'Other Territory'],
  ] as [string, string, ...string[]][]
).map(([code, name, ...others]) => ({ code, name, others }));

/** The Union territories without a legislature levy UTGST in place of SGST. */
const LEVY_UTGST = ['04', '26', '31', '35', '38', '97'];
/** Matches "27AAAAA0000A1Z5", with its state's code. */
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
  return STATES.find(
    (state) =>
      (!hasCode || state.code === code) &&
      (letters === '' || [state.name, ...state.others].some((name) => lettersOf(name) === letters)),
  );
}

export function nameOfStateTax(state: State | undefined): string {
  return LEVY_UTGST.includes(state?.code ?? '') ? 'UTGST' : 'SGST';
}

/** "Daman and Diu", "Daman & Diu" and "DAMAN DIU" give the same. */
function lettersOf(text: string): string {
  return text.toLowerCase().replace(/\band\b|\P{L}/gu, '');
}
