.nr PS 10
.nr VS 12
.nr LL 6.5i
.nr PO 1i
.ds CH
.LP
.ce
\s+8\fBRiverside Seed Library\fP\s0
.sp 0.5
.ce
14 Mill Lane \(bu post@example.org
.br
\l'6.5i'
.sp
.tl '''3 March 1986'
.LP
The Secretary
.br
Allotment Society
.LP
Dear Secretary,
.LP
Thank you for your order of the first of February. We have filled most of it from the autumn harvest, and the parcel will leave our office on Friday. The \(lqearly dwarf\(rq peas germinated badly this year\(emfewer than half came up\(emso we have sent a \fBdifferent variety\fP at the same price. Please keep the packets somewhere \fIcool and dry\fP until the soil is warm enough to work.
.TS
center allbox tab(;);
lb lb rb rb
l l r r.
Seed;Variety;Packets;Amount
Broad bean;Green Windsor;12;18.60
Pea;Little Marvel;140;203.00
Leek;Musselburgh;5;7.25
Total;;157;228.85
.TE
.LP
Members who borrow seed are asked to return a little at the end of the season. Three things help us most:
.IP \(bu 2
Label each envelope with the variety and the year.
.IP \(bu 2
Dry the seed for a fortnight before packing it.
.IP \(bu 2
Tell us of any plant that did not come true.
.LP
Payment is due within thirty days. The caf\('e beside the library opens again in April, and visitors are welcome.
.LP
Yours faithfully,
.sp 2
The Librarian
