.nr PS 10
.nr VS 14
.nr LL 6.5i
.ds CH
.TL
Example Dairy: delivery rounds
.LP
These rounds apply from October 7, 2024. Drivers must be at the depot twenty minutes before they leave.
.sp
.TS
allbox expand tab(;);
cB lB lB cB rB rB rB
c l l c n n r.
Round;District;Days;Leaves;Stops;Miles;Load (lb)
101;Northgate;Daily;05:00;63;85.8;2,053
102;Eastfield;Monday;05:10;56;21.8;1,449
103;Southbank;Daily;05:20;14;147.5;1,469
104;Westmoor;Weekdays;05:30;48;63.0;1,388
105;Hilltop;Monday;05:40;35;50.8;1,829
106;Riverside;Thursday;05:50;58;17.9;2,884
107;Lakeview;Weekdays;06:00;33;28.5;502
108;Oakwood;Thursday;06:10;54;104.3;2,818
109;Millbrook;Weekdays;06:20;56;143.9;1,472
110;Fairway;Daily;06:30;39;124.6;821
111;Highcross;Thursday;06:40;18;96.9;1,707
112;Longmead;Monday;06:50;26;64.3;1,365
113;Stonebridge;Weekdays;07:00;33;73.6;2,279
114;Greenhill;Thursday;07:10;43;36.5;985
115;Parkside;Weekdays;07:20;49;27.3;1,151
116;Kingsway;Thursday;07:30;40;124.7;1,201
117;Ferryside;Monday;07:40;36;104.1;2,050
118;Redcliff;Weekdays;07:50;16;61.9;671
119;Ashgrove;Monday;08:00;19;125.8;673
120;Newmarket;Weekdays;08:10;28;87.4;1,358
121;Seaview;Weekdays;08:20;59;16.1;1,990
122;Broadwalk;Thursday;08:30;32;119.3;1,160
.TE
.LP
Report any missed stop to the dispatcher before noon. Loads include crates and ice.
