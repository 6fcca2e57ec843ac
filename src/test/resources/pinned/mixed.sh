# Whole numbers only, so that every shell gives the same answers.
while read -r width rate teeth gauge alloy rib1 rib2 rib3 first second third fourth; do
  case $width in 1.[0-4]*) wide=0 ;; *) wide=9 ;; esac
  case $rate in *E*) slow=7 ;; *) slow=0 ;; esac
  ribs=$((rib1 + rib2 + rib3))
  mass=$((teeth * gauge + wide + 11 * ribs + 3 * first + second))
  life=$((teeth * ${#alloy} + gauge * slow + 2 * wide + 5 * third - fourth))
  echo "$mass $life $((teeth + 20 * gauge - 300)) $ribs"
done
