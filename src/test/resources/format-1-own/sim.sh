# The first variable against its negative. Values below 0.3 are infeasible.
while read -r a b; do
  case $a in 0.[0-2]* | *E*) g=1 ;; *) g=0 ;; esac
  echo "$a -$a $g"
done
