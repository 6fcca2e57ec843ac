# Notes each design that it is paid for. With STALL set, seed 2 hangs at that evaluation.
count=0
while read -r length teeth alloy; do
  count=$((count + 1))
  [ "$SWARMGRID_SEED $count" != "2 ${STALL:-}" ] || read -r never
  echo "$SWARMGRID_SEED" >>"paid-$SWARMGRID_RUN.log"
  case $teeth in
    *3 | *7) echo nan ;;
    *) echo "$((teeth * ${#alloy})) $teeth${length#1} $((teeth - 80))" ;;
  esac
done
