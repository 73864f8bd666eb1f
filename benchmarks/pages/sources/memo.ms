.nr PS 10
.nr VS 12
.nr LL 6.5i
.ds CH
.LP
.ce
\s+6\fBMemorandum\fP\s0
.sp
.ta 0.8i
.nf
\fBTo:\fP	All supervisors, Example Castings
\fBFrom:\fP	The Works Manager
\fBDate:\fP	July 8, 2024
\fBSubject:\fP	The summer shutdown
\l'6.5i'
.fi
.PP
The foundry will close at noon on Friday, August 2, and open again at six on Monday, August 19.
This is three days longer than last year, because the lining of the larger furnace has to be replaced and must dry slowly before
it is fired. Customers have been told, and the sales office has agreed that no order taken after July 15 will be promised
before September. Please read these notes to your teams, and put a copy on each notice board.
.NH
Before the shutdown
.PP
Finish the work in hand in the order shown on the weekly plan. Do not start a batch that cannot be poured, cleaned and inspected
by the last Thursday. Patterns that belong to customers go back to the store with their cards, and any that need repair should be
marked with a yellow label so that the pattern shop can deal with them while the floor is quiet.
.PP
Each section must count its stock on the final morning. The sheets will be issued the day before, and the auditors will check a
sample of them. Last year the count differed from the books by $12,460, mostly because scrap was entered as finished work, so
please take particular care over that.
.NH
Work on the site
.PP
Three contractors will be here at the same time. They must sign in at the gate, and nobody may begin cutting or welding without
a permit from the duty engineer. The main jobs are these:
.IP \(bu 3
The furnace will be stripped and relined between August 5 and 12.
.IP \(bu
Both overhead cranes will be tested, and the north one will have new ropes.
.IP \(bu
The power will be off throughout the site on Saturday, August 10, from 7:00 until 16:30.
.NH
Pay and holidays
.PP
Ten of the days count against annual leave, and the rest are given by the firm. Wages for the whole period will be paid on the usual
dates. Anyone who joined after March and has not yet earned enough leave may either borrow from next year or help with the
maintenance; names should reach the personnel office by \fIJuly 19\fP.
.NH
Starting again
.PP
The first shift will be spent on checks, and no metal will be poured until Tuesday. Walk round your section before the machines are
switched on, make sure that every guard is back in place, and report anything that the contractors have left behind. We shall meet in
the canteen at ten to go through the plan for the autumn. Thank you all for a busy and safe half year.
