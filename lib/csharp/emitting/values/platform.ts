/** The names in `System` of the types that C# has keywords for, and names that mean another type. */
export const ALIASES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Boolean: "bool",
    Byte: "byte",
    Char: "char",
    Decimal: "decimal",
    Double: "double",
    Int16: "short",
    Int32: "int",
    Int64: "long",
    IOrderedQueryable: "IOrderedEnumerable",
    IQueryable: "IEnumerable",
    Object: "object",
    Queryable: "Enumerable",
    SByte: "sbyte",
    Single: "float",
    String: "string",
    UInt16: "ushort",
    UInt32: "uint",
    UInt64: "ulong",
    ValueTask: "Task",
  }),
);

function areas(table: Readonly<Record<string, string>>): ReadonlyMap<string, string> {
  const entries = Object.entries(table);
  return new Map(
    entries.flatMap(([area, names]) => names.split(/\s+/).map((name) => [name, area])),
  );
}

/** Types of .NET's that must not pass for the program's own, should the tables lack them. */
export const PLATFORM_TYPES = areas({
  threads: `Thread ThreadPool Parallel ParallelQuery Interlocked Monitor Mutex Semaphore SemaphoreSlim
    Lock CancellationTokenSource ConcurrentBag ConcurrentDictionary ConcurrentQueue ConcurrentStack
    BlockingCollection TaskCompletionSource ParallelEnumerable Partitioner ThreadLocal`,
  reflection: `Activator Assembly Attribute BindingFlags FieldInfo MemberInfo MethodInfo PropertyInfo
    Type TypeCode Expression Delegate AppDomain`,
  "files and the machine": `Directory DirectoryInfo Environment File FileInfo FileStream HttpClient
    MemoryStream Path Process Stopwatch Stream StreamReader StreamWriter StringReader StringWriter
    TextReader TextWriter TimeZoneInfo GC Debug Trace BinaryReader BinaryWriter DriveInfo IntPtr
    Marshal SearchOption TimeProvider`,
  "Entity Framework": "EF DbContext DbFunctions",
  "this part of .NET": `ArrayList ArraySegment BigInteger BitArray BitConverter BitOperations Buffer
    Collection Complex CultureInfo DataRow DataTable DateOnly DateTimeOffset Encoding Half Hashtable
    IAsyncEnumerable ImmutableArray ImmutableDictionary ImmutableHashSet ImmutableList
    ImmutableQueue ImmutableSortedDictionary ImmutableSortedSet ImmutableStack Int128 JsonSerializer
    Lazy LinkedList LinkedListNode MathF Memory nint nuint ObservableCollection OrderedDictionary
    ReadOnlyCollection ReadOnlyDictionary ReadOnlyMemory ReadOnlySpan Rune SortedDictionary
    SortedList SortedSet Span StringInfo TimeOnly UInt128 Uri Vector2 Vector3 Version XAttribute
    XDocument XElement XmlDocument XName XNamespace AggregateException ApplicationException
    Calendar CharUnicodeInfo CollectionsMarshal CompareInfo CompareOptions DataColumn DataSet
    DateTimeFormatInfo DateTimeKind DateTimeStyles DictionaryEntry EventArgs EventHandler
    FileNotFoundException FormattableString FrozenDictionary FrozenSet ICloneable IConvertible
    IFormattable INumber IObservable IObserver IOException ISOWeek IStructuralEquatable JsonConvert
    JsonSerializerOptions KeyedCollection MemoryExtensions NameValueCollection NumberFormatInfo
    NumberStyles ObjectDisposedException OperationCanceledException OutOfMemoryException Quaternion
    RegionInfo RuntimeHelpers SHA256 MD5 StackOverflowException StructuralComparisons
    SwitchExpressionException SystemException TimeoutException UnauthorizedAccessException
    UnicodeCategory UnreachableException Vector4 WeakReference WebUtility AsyncEnumerable
    BitVector32 CalendarWeekRule CaseInsensitiveComparer DBNull GregorianCalendar
    MemoryMarshal Nullable ReadOnlySet StringCollection UriBuilder UriKind UTF8Encoding`,
});

/** Methods that are out of scope, whatever they are called on. */
export const PLATFORM_METHODS = areas({
  threads: "AsParallel AsOrdered ForAll WithDegreeOfParallelism",
  reflection:
    "GetType GetProperties GetProperty GetMethods GetMethod GetFields GetCustomAttributes",
  "Entity Framework": `AllAsync AnyAsync AsNoTracking AsNoTrackingWithIdentityResolution AsSplitQuery
    AsTracking AverageAsync ContainsAsync CountAsync ExecuteDelete ExecuteDeleteAsync ExecuteUpdate
    ExecuteUpdateAsync FirstAsync FirstOrDefaultAsync FromSql FromSqlInterpolated FromSqlRaw
    IgnoreQueryFilters Include LastAsync LastOrDefaultAsync LongCountAsync MaxAsync MinAsync
    SaveChanges SaveChangesAsync SingleAsync SingleOrDefaultAsync SumAsync ThenInclude ToArrayAsync
    ToDictionaryAsync ToHashSetAsync ToListAsync`,
});

export function outOfScope(name: string, area: string): string {
  return `${name} is not translated: the translator leaves out ${area}. Write this part by hand.`;
}
