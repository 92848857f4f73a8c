// The power of ten of each scale word that the grammar treats specially.

export const HUNDRED_POWER = 2;
export const THOUSAND_POWER = 3;
export const LAKH_POWER = 5;
export const CRORE_POWER = 7;
export const ARAB_POWER = 9;
/** The shankh is the largest of the traditional scales. */
export const SHANKH_POWER = 17;
