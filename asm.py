import sys,re,collections
c=collections.Counter();skip=False
for l in open('/tmp/L/cg.out'):
    if l.startswith('calls='): skip=True
    elif l.startswith('0x'):
        if skip: skip=False; continue
        p=l.split(); c[int(p[0],16)]+=int(p[-1])
for b in open('/tmp/L/code.txt',errors='replace').read().split('--- Optimized code ---')[1:]:
    if not re.search(r'^name = '+re.escape(sys.argv[1])+'$',b,re.M): continue
    o=[]
    for l in b.split('\n'):
        m=re.match(r'(0x[0-9a-f]+) +[0-9a-f]+  [0-9a-f]+ +(.*)',l)
        if m and c[int(m[1],16)]>20000: o.append(f"{c[int(m[1],16)]/4e5:.2f} "+re.sub(r'0x[0-9a-f]{7,}|REX.W | +(?= )','',m[2])[:64])
    if o: print('\n'.join(o))
